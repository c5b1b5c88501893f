using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Widgets.Oled")]
