using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.QrCode")]
