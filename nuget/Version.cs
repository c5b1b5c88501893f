// The version of every assembly, every package and the tool.
[assembly: System.Reflection.AssemblyVersion("1.0.0")]
