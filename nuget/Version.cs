// The version of every package and of the tool.
[assembly: System.Reflection.AssemblyFileVersion("1.3.0")]

// nanoCLR binds assemblies by major and minor version, so this stays, and programs built for any 1.x go on running.
[assembly: System.Reflection.AssemblyVersion("1.0.0")]
