using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.Widgets.Menus")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Pixel")]
