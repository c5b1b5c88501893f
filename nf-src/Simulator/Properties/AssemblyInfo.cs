using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Simulator")]
