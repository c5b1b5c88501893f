using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Oled")]
