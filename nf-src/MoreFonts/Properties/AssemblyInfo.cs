using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.MoreFonts")]
