using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.Widgets")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Oled")]
