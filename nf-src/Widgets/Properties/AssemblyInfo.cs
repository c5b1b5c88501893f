using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.Widgets")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Oled")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Menus")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Pixel")]
[assembly: InternalsVisibleTo("nanoDisplays.QrCode")]
[assembly: InternalsVisibleTo("nanoDisplays.Input")]
