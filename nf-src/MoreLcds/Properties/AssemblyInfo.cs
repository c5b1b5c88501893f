using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.MoreLcds")]
