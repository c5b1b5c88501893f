using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.App")]
