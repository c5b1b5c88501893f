namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>An entry that each selection switches on or off.</summary>
        public static Setting OnOff(string name, bool on = false) => new Setting(name, new OnOffEditor(), on ? 1 : 0, 0, 1);
    }

    internal sealed class OnOffEditor : Editor
    {
        internal override Outcome Begin()
        {
            Draft = 1 - Setting.Value;
            return Outcome.Chosen;
        }

        internal override void Describe(Face face, bool editing) => face.Text = Setting.Value == 1 ? Words.InUse.On : Words.InUse.Off;
    }
}
