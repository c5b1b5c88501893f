using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.CharacterLcd")]
