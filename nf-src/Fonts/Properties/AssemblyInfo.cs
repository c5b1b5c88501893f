using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Fonts")]
