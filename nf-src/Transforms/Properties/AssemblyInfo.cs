using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Transforms")]
