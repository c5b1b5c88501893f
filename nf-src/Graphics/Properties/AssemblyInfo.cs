using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.Graphics")]
[assembly: InternalsVisibleTo("nanoDisplays.Oled")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Oled")]
