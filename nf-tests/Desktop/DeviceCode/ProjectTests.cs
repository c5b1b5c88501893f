namespace nanoDisplays.Tests;

public class ProjectTests : Scratch
{
    public static TheoryData<string> Projects => [.. Repository.Projects.Select(project => project.Name)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void CompilesAgainstTheOfficialCoreLibrary(string name)
    {
        using var module = Mono.Cecil.ModuleDefinition.ReadModule(Compiled.Files[name]);
        Assert.Equal(new Version(1, 17, 11, 0), module.AssemblyReferences.Single(reference => reference.Name == "mscorlib").Version);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void AgreesWithItsFolderItsPackagesAndTheSolution(string name)
    {
        DeviceProject project = Repository.Projects.Single(project => project.Name == name);
        Assert.Empty(Directory.GetFiles(project.Folder, "*.cs", SearchOption.AllDirectories).Where(file => Path.GetFileName(Path.GetDirectoryName(Path.GetDirectoryName(file))) != "obj").Except(project.Sources).Except([Path.Combine(project.Folder, "Peer.cs")]));
        Assert.Equal(
            project.Packages.Select(package => Repository.At($"packages/{package.Id}.{package.Version}/lib")).Order(),
            project.Assemblies.Select(assembly => Path.GetDirectoryName(assembly.HintPath)).Distinct().Order());
        Assert.Contains(Path.GetRelativePath(Repository.Root, project.Folder).Replace('/', '\\') + "\\", File.ReadAllText(Repository.At("nanoDisplays.sln")));

        // Visual Studio deploys only what a project names itself.
        Assert.Empty(project.Projects.SelectMany(other => other.Projects.Select(next => next.Name).Concat(other.Assemblies.Select(assembly => assembly.Name)))
            .Except(project.Projects.Select(other => other.Name)).Except(project.Assemblies.Select(assembly => assembly.Name)));
    }

    [Theory]
    [InlineData("public int Larger(int a) => System.Math.Max(a, 1);")]
    [InlineData("public record struct Newer(int A);")]
    public void WhatNanoFrameworkLacksDoesNotCompile(string member) => Assert.Throws<UserError>(() => Compiled.ForDevice(Folder, $"public class A {{ {member} }}"));

    [Theory]
    [InlineData("CharacterLcd", "Core")]
    [InlineData("Widgets", "Core")]
    [InlineData("Simulator", "Core")]
    [InlineData("Oled", "Core Graphics")]
    [InlineData("Boards.Stm32", "Core I2c")]
    [InlineData("Boards.Esp32", "Core I2c")]
    public void NobodyDeploysWhatTheyDoNotUse(string library, string needs) =>
        Assert.Equal(needs.Split(' ').Select(name => "nanoDisplays." + name), Repository.Libraries.Single(project => project.Name == "nanoDisplays." + library).Projects.Select(project => project.Name));

    // Test Explorer drops a failure message that holds one, and an assertion quotes its values.
    [Fact]
    public void NoAssertionOnTheDeviceHoldsAComma() => Assert.DoesNotContain(Directory.GetFiles(Repository.At("nf-tests/Device"), "*.cs")
        .SelectMany(file => DeviceBuild.Parse(File.ReadAllText(file)).GetRoot().DescendantNodes())
        .OfType<Microsoft.CodeAnalysis.CSharp.Syntax.InvocationExpressionSyntax>()
        .Where(call => call.ToString().StartsWith("Assert.", StringComparison.Ordinal))
        .SelectMany(call => call.DescendantTokens()),
        token => token.Value is string text && text.Length > 1 && text.Contains(','));

    [Fact]
    public void EverySampleIsListedAndReferencesOnlyWhatItUses()
    {
        Assert.Equal(Directory.GetDirectories(Repository.At("nf-samples")).Order(), SampleProgram.All.Select(sample => sample.Project.Folder).Order());
        Assert.All(SampleProgram.All.Select(sample => sample.Project), project =>
        {
            using var module = Mono.Cecil.ModuleDefinition.ReadModule(Compiled.Files[project.Name]);
            DeviceProject[] used = [.. project.Projects.Where(library => module.AssemblyReferences.Any(reference => reference.Name == library.Name))];
            Assert.Empty(project.Projects.Select(library => library.Name).Except(used.SelectMany(library => library.Projects.Append(library)).Select(library => library.Name)));
        });
    }

    [Fact]
    public void TheShippedFontsAreWhatTheToolMakes()
    {
        Assert.Equal(0, ShippedFonts.Write(Folder));
        Assert.All(
            Directory.GetFiles(Repository.At("nf-src"), "*.g.cs", SearchOption.AllDirectories),
            file => Assert.Equal(File.ReadAllText(file), File.ReadAllText(At(Path.GetRelativePath(Repository.Root, file)))));
    }
}
