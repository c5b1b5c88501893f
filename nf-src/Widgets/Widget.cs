namespace nanoDisplays.Widgets
{
    /// <summary>
    /// A part of a screen that draws itself as its value changes. As ever, <see cref="Display.Flush"/> shows it. Use each from one thread.
    /// A widget of your own keeps its value, calls <see cref="Update"/>, and overrides <see cref="Draw"/>.
    /// </summary>
    public abstract class Widget
    {
        // Null for a widget that only overrides Redraw, or holds others.
        internal readonly Area Area;

        // A field, because a property costs the interpreter four times as much.
        internal bool Hidden;

        // The pages that it is on.
        internal Widget Parent;

        /// <summary>For a widget that has no area, and decides for itself when to draw.</summary>
        protected Widget()
        {
        }

        /// <summary>Gives the widget a rectangle of cells. A <paramref name="width"/> or <paramref name="height"/> of 0 is the rest of the display.</summary>
        protected Widget(TextSurface surface, int column, int row, int width, int height)
            : this(new CellArea(surface, column, row, width, height))
        {
        }

        internal Widget(Area area)
        {
            Area = area;
        }

        /// <summary>While false, the widget keeps its values and draws nothing; what it drew before stays. Showing it again draws it.</summary>
        public bool IsVisible
        {
            get => !Hidden;
            set
            {
                bool appears = value && Hidden;
                Hidden = !value;
                if (appears)
                {
                    Redraw();
                }
                else if (!value)
                {
                    Hide(keepsEdit: false);
                }
            }
        }

        /// <summary>The area's left edge, in cells or pixels. The area follows a rotation or a change of font.</summary>
        protected int X => Area.X;

        /// <summary>The area's top edge.</summary>
        protected int Y => Area.Y;

        /// <summary>The area's width.</summary>
        protected int Width => Area.Width;

        /// <summary>The area's height.</summary>
        protected int Height => Area.Height;

        /// <summary>Draws the whole widget again, for use after something else has drawn over it.</summary>
        public abstract void Redraw();

        /// <summary>Hides the widget for a moment, as under a message. When <see cref="IsVisible"/> is set again, a menu goes on with its edit.</summary>
        public void Suspend()
        {
            Hidden = true;
            Hide(keepsEdit: true);
        }

        /// <summary>Offers the widget a key. Menus and <c>Pages</c> take them.</summary>
        /// <returns>True if the widget used the key.</returns>
        public virtual bool Handle(Key key) => false;

        // 1 for a key that leads to the next entry, -1 to the previous, or else 0.
        internal static int Direction(Key key) => key switch
        {
            Key.Down or Key.Clockwise => 1,
            Key.Up or Key.Counterclockwise => -1,
            _ => 0,
        };

        // A key that wakes a display does nothing else.
        internal static bool Wakes(TextSurface surface, Key key)
        {
            if (key == Key.None || surface is not Display { IsOn: false } display)
            {
                return false;
            }

            display.IsOn = true;
            Keypad.EndPress();
            return true;
        }

        /// <summary>Where a value lies on a scale, rounded to a step from 0 to <paramref name="steps"/>. One beyond the scale is the nearer end, and NaN is 0.</summary>
        protected static int ToSteps(double value, double min, double max, int steps)
        {
            // NaN is tested first: on nanoCLR it compares as large.
            if (double.IsNaN(value) || value <= min)
            {
                return 0;
            }

            return value >= max ? steps : (int)((((value / 2) - (min / 2)) / ((max / 2) - (min / 2)) * steps) + 0.5);
        }

        /// <summary>Draws as little as is needed: nothing while hidden or unchanged, and everything if the display has been cleared or turned.</summary>
        /// <param name="changed">Whether what the widget shows has changed.</param>
        protected internal void Update(bool changed)
        {
            if (Area == null || !Area.IsIntact || (changed && Area.IsShared))
            {
                DrawWhole();
            }
            else if (changed && !Hidden)
            {
                Paint(false);
            }
        }

        /// <summary>Draws everything, unless the widget is hidden. It is all that <see cref="Redraw"/> need do.</summary>
        protected void DrawWhole()
        {
            if (!Hidden && Area != null)
            {
                Area.Follow();
                Paint(true);
            }
        }

        /// <summary>Draws the widget within its area. Pixels are clipped to it.</summary>
        /// <param name="whole">True to draw all of it: a pixel widget's area is then blank. False if what was drawn last is still there, and only the change is needed.</param>
        protected virtual void Draw(bool whole)
        {
        }

        // It has been hidden, or for a widget that holds others, one of them has drawn.
        internal virtual void Hide(bool keepsEdit)
        {
        }

        internal virtual void Drew(Widget child)
        {
        }

        private void Paint(bool whole)
        {
            Area.Begin(whole);
            try
            {
                Draw(whole);
            }
            finally
            {
                Area.End();
            }

            Parent?.Drew(this);
        }
    }
}
