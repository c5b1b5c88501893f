using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Boards.Esp32")]
