using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Spi")]
