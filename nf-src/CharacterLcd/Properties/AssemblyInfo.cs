using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nanoDisplays.CharacterLcd")]
[assembly: InternalsVisibleTo("nanoDisplays.ParallelLcd")]
