using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.Widgets.Oled")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Pixel")]
