using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Input")]
