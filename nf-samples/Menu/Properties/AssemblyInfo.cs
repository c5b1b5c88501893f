using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Samples.Menu")]
