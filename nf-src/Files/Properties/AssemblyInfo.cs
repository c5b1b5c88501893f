using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Files")]
