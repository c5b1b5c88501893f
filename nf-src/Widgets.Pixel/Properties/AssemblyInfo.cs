using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Widgets.Pixel")]
