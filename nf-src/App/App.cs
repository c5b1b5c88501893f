using System;
using System.Threading;

namespace nanoDisplays.Widgets
{
    /// <summary>Switches a backlight.</summary>
    public delegate void BacklightHandler(bool on);

    /// <summary>
    /// A whole device on any display: pages, menus, dialogs, tasks and kept settings, in one loop.
    /// Add what it has, and call <see cref="Run"/>. Other threads may call only <see cref="Post"/>.
    /// </summary>
    public sealed partial class App
    {
        // The OLED datasheets ask for this long between two slices of SelfRepair. A missing display is noticed as soon.
        private const int RepairMilliseconds = 100;

        // How often long names crawl, and idleness is looked at.
        private const int TickMilliseconds = 300;

        // Keys that never stop coming must not keep the picture from being sent.
        private const int MostKeyMilliseconds = 200;

        private readonly Display _display;
        private readonly Keys _keys;
        private readonly Screen _screen;
        private readonly Idle _idle;
        private readonly PageList _pages;
        private readonly Schedule _schedule = new Schedule();
        private readonly Inbox _inbox = new Inbox();
        private long _repairDue;
        private bool _isStarted;

        /// <summary>Takes over a display, and switches its <see cref="Display.SelfRepair"/> on. Set its rotation first. If it is not initialised, the loop keeps trying.</summary>
        public App(Display display, Keys keys)
        {
            _display = display ?? throw new ArgumentNullException(nameof(display));
            _keys = keys ?? throw new ArgumentNullException(nameof(keys));
            _screen = Screen.Of(display);
            _idle = new Idle(display);
            _pages = new PageList(display);
            display.SelfRepair = true;
            _schedule.Add(TickMilliseconds, Tick);
        }

        /// <summary>Raised when the user has set a value or chosen a command in any menu.</summary>
        public event SettingHandler Chosen;

        /// <summary>The number of the page that is shown, from 0 in the order in which pages and menus were added.</summary>
        public int Page
        {
            get => _pages.Index;
            set => _pages.Index = value;
        }

        /// <summary>The time without a key after which an edit or a dialog is cancelled and the first page comes back. It is 60 at first, and 0 is never.</summary>
        public int HomeAfterSeconds
        {
            get => _idle.HomeAfter;
            set => _idle.HomeAfter = CheckSeconds(value);
        }

        /// <summary>The time without a key after which an OLED dims, or a backlight goes off. It is 60 at first, and 0 is never.</summary>
        public int DimAfterSeconds
        {
            get => _idle.DimAfter;
            set => _idle.DimAfter = CheckSeconds(value);
        }

        /// <summary>The time without a key after which the display goes blank. It is 600 at first, and 0 is never.</summary>
        public int SleepAfterSeconds
        {
            get => _idle.SleepAfter;
            set => _idle.SleepAfter = CheckSeconds(value);
        }

        /// <summary>Names what switches a backlight that the driver cannot, such as one on a GPIO. It is called at once, to switch the light on.</summary>
        public void UseBacklight(BacklightHandler handler) => _idle.Light.Use(handler ?? throw new ArgumentNullException(nameof(handler)));

        /// <summary>Adds a page that shows values with their names, as large as fits. If they do not all fit, they take turns.</summary>
        public void AddPage(params Setting[] values)
        {
            CheckPage(values);
            Keep(values);
            Add(_screen.PageOf(values, withPlot: false));
        }

        /// <summary>Adds a page of values with a plot of the first, which gets a point every so many milliseconds. A character LCD shows the values alone.</summary>
        public void AddPlotPage(int milliseconds, params Setting[] values)
        {
            Schedule.Check(milliseconds);
            CheckPage(values);
            Keep(values);
            Page page = _screen.PageOf(values, withPlot: true);
            Add(page);
            if (page.Sample != null)
            {
                _schedule.Add(milliseconds, page.Sample);
            }
        }

        /// <summary>Adds a page of your own widgets. They are offered each key before it turns the page.</summary>
        public void AddPage(params Widget[] widgets)
        {
            if (widgets == null || Array.IndexOf(widgets, null) >= 0)
            {
                throw new ArgumentException("A page holds a null widget.");
            }

            Add(new Page(widgets));
        }

        /// <summary>Adds a page with a menu, in which the user changes settings and chooses commands.</summary>
        public void AddMenu(params Setting[] entries)
        {
            CheckValues(entries);
            Keep(entries);
            SettingsMenu menu = _screen.MenuOf(entries, title: null);
            menu.Chosen += setting => Chosen?.Invoke(setting);
            Add(new Page(menu) { Tick = menu.Step });
        }

        /// <summary>Runs an action in the loop's first turn, and then at this period, whatever the user does. Runs that a stall has missed are left out.</summary>
        public void Every(int milliseconds, Action action)
        {
            Schedule.Check(milliseconds);
            _schedule.Add(milliseconds, action ?? throw new ArgumentNullException(nameof(action)));
        }

        /// <summary>From any thread, has the loop run an action as soon as it can. Actions run in the order in which they were posted.</summary>
        public void Post(Action action)
        {
            _inbox.Put(action ?? throw new ArgumentNullException(nameof(action)));
            _keys.Interrupt();
        }

        /// <summary>Lights the display and starts the idle times again, as a key does.</summary>
        public void Wake() => _idle.Wake();

        /// <summary>Runs the loop for ever. An exception in a task or a handler comes out of this call, after which it can be called again.</summary>
        public void Run()
        {
            while (true)
            {
                RunOnce(Timeout.Infinite);
            }
        }

        /// <summary>Makes one turn of the loop: it handles the waiting keys, runs what is due, and flushes.</summary>
        /// <param name="milliseconds">The longest that it may first sleep until there is something to do: 0 for not at all, and -1 for no limit.</param>
        public void RunOnce(int milliseconds)
        {
            if (!_isStarted)
            {
                Start();
            }

            Key key = _keys.Read(TimeToSleep(milliseconds));
            if (key != Key.None)
            {
                HandleKeys(key);
            }

            _inbox.RunWaiting();
            _schedule.RunDue();
            Flush();
        }

        private static int CheckSeconds(int seconds) => Ranges.Check("The time", seconds, 0, int.MaxValue);

        private static void CheckValues(Setting[] values)
        {
            if (values == null || values.Length == 0 || Array.IndexOf(values, null) >= 0)
            {
                throw new ArgumentException("Give at least one setting, and none that is null.");
            }
        }

        private static void CheckPage(Setting[] values)
        {
            CheckValues(values);
            for (int i = 1; i < values.Length; i++)
            {
                if (Array.IndexOf(values, values[i]) < i)
                {
                    throw new ArgumentException(Errors.Fit("A page can show a setting only once: " + values[i].Name));
                }
            }
        }

        private void Add(Page page)
        {
            _pages.Add(page);
            ShowTop();
        }

        private void Start()
        {
            _isStarted = true;
            if (!_display.IsConnected)
            {
                _display.TryInitialize();
            }

            _idle.Restart();
        }

        private int TimeToSleep(int most)
        {
            if (most == 0 || most < Timeout.Infinite)
            {
                // Keys.Read refuses a negative time.
                return most;
            }

            long due = _schedule.Due < _repairDue ? _schedule.Due : _repairDue;
            long left = due - Clock.Milliseconds;
            if (left <= 0 || _inbox.HasWork)
            {
                return 0;
            }

            return most == Timeout.Infinite || left < most ? (int)left : most;
        }

        private void HandleKeys(Key first)
        {
            long end = Clock.Milliseconds + MostKeyMilliseconds;
            for (Key key = first; key != Key.None; key = _keys.Read(0))
            {
                Handle(key);
                _schedule.RunDue();
                if (Clock.Milliseconds >= end)
                {
                    break;
                }
            }

            _idle.Light.Guard();
        }

        private void Handle(Key key)
        {
            _idle.HasSeenKey = true;
            if (_idle.Wake())
            {
                Keypad.EndPress();
            }
            else if (Top != null)
            {
                HandleInDialog(key);
            }
            else
            {
                _pages.Handle(key);
            }
        }

        private void Tick()
        {
            if (Top != null)
            {
                Top.Tick();
            }
            else
            {
                _pages.Tick();
            }

            _keeper?.Update();
            bool staysVisible = _message != null || _dialog is Progress;
            if (_idle.Update(staysVisible))
            {
                _pages.GoHome();
                CancelDialog();
            }
        }

        // Only some flushes repair, so that a key or a quick task does not pay for it.
        private void Flush()
        {
            Display display = _display;
            if (Clock.Milliseconds >= _repairDue)
            {
                display.Flush();
                _repairDue = Clock.Milliseconds + RepairMilliseconds + 1;
            }
            else
            {
                bool repairs = display.SelfRepair;
                display.SelfRepair = false;
                display.Flush();
                display.SelfRepair = repairs;
            }

            _messageWasShown = true;
        }
    }
}
