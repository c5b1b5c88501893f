using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Icons")]
