using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.Core")]
[assembly: InternalsVisibleTo("nanoDisplays.Graphics")]
[assembly: InternalsVisibleTo("nanoDisplays.Oled")]
[assembly: InternalsVisibleTo("nanoDisplays.CharacterLcd")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets")]
[assembly: InternalsVisibleTo("nanoDisplays.I2c")]
[assembly: InternalsVisibleTo("nanoDisplays.Input")]
[assembly: InternalsVisibleTo("nanoDisplays.ParallelLcd")]
[assembly: InternalsVisibleTo("nanoDisplays.Spi")]
[assembly: InternalsVisibleTo("nanoDisplays.Boards.Esp32")]
[assembly: InternalsVisibleTo("nanoDisplays.Boards.Stm32")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Menus")]
[assembly: InternalsVisibleTo("nanoDisplays.Widgets.Pixel")]
[assembly: InternalsVisibleTo("nanoDisplays.QrCode")]
[assembly: InternalsVisibleTo("nanoDisplays.Transforms")]
