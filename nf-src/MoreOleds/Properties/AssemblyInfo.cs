using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.MoreOleds")]
