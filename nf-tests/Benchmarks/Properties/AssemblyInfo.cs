using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Benchmarks")]
