using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.Graphics")]
[assembly: InternalsVisibleTo("nanoDisplays.Oled")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Oled")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Pixel")]
[assembly: InternalsVisibleTo("nanoDisplays.QrCode")]
[assembly: InternalsVisibleTo("nanoDisplays.Transforms")]
