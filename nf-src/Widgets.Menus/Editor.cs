namespace nanoDisplays.Widgets
{
    // What a press of Select leads to.
    internal enum Outcome
    {
        Nothing,
        Opens,
        Edits,
        Chosen,
    }

    // What one kind of setting shows, and what the keys do to it. An edit changes the draft alone, until Store.
    internal abstract class Editor
    {
        internal Setting Setting;
        internal int Draft;

        internal virtual bool IsEditable => true;

        // If not null, an edit takes the whole menu's area, with this above the value.
        internal virtual string Prompt => null;

        // Select on the entry.
        internal virtual Outcome Begin()
        {
            Draft = Setting.Value;
            return Outcome.Edits;
        }

        // Select during an edit.
        internal virtual Outcome Confirm() => Outcome.Chosen;

        // Follows Outcome.Chosen.
        internal virtual void Store() => Setting.Value = Draft;

        internal virtual void Turn(Steering steering)
        {
        }

        // Fills a blank face with the draft, or the value.
        internal abstract void Describe(Face face, bool editing);

        // Only so many characters of the face's text can be shown.
        internal virtual void Shorten(Face face, bool editing, int shown)
        {
        }

        // Whether a value within the limits is a valid one.
        internal virtual bool Accepts(int value) => true;

        internal virtual bool AllowsRange(int min, int max) => false;

        // The setting is about to get a value. Says whether that is a change.
        internal virtual bool Take(int value) => value != Setting.Value;

        // A value after a step in a range that goes round.
        protected static int Round(int value, int step, int min, int max)
        {
            int count = max - min + 1;
            return min + ((value - min + step + count) % count);
        }

        protected int Shown(bool editing) => editing ? Draft : Setting.Value;
    }
}
