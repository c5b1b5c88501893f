namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>An entry that only reports being selected.</summary>
        public static Setting Command(string name) => Command(name, null);

        /// <summary>A command that first asks a question, and is reported only if the user turns the answer from no to yes.</summary>
        public static Setting Command(string name, string question) => new Setting(name, new CommandEditor(question));
    }

    // The draft is 1 for yes.
    internal sealed class CommandEditor : Editor
    {
        private readonly string _question;

        internal CommandEditor(string question)
        {
            _question = question;
        }

        internal override bool IsEditable => false;

        internal override string Prompt => _question;

        internal override Outcome Begin()
        {
            Draft = 0;
            return _question == null ? Outcome.Chosen : Outcome.Edits;
        }

        internal override Outcome Confirm() => Draft == 1 ? Outcome.Chosen : Outcome.Nothing;

        internal override void Store()
        {
        }

        internal override void Turn(Steering steering) => Draft = 1 - Draft;

        internal override void Describe(Face face, bool editing)
        {
            if (editing)
            {
                face.BeginFocus();
                face.Add(Draft == 1 ? Words.InUse.Yes : Words.InUse.No);
                face.EndFocus();
            }
        }
    }
}
