using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.GraphicLcd")]
