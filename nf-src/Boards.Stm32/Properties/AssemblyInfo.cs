using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.Boards.Stm32")]
