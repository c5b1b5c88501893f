using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.ParallelLcd")]
