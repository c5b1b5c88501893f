using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.I2c")]
[assembly: InternalsVisibleTo("nanoDisplays.Boards.Esp32")]
[assembly: InternalsVisibleTo("nanoDisplays.Boards.Stm32")]
