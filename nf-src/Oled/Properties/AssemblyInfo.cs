using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.Oled")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Oled")]
