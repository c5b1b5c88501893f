using System.Reflection;

[assembly: AssemblyTitle("nanoDisplays.DeviceTests")]
