using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Multiplexer")]
