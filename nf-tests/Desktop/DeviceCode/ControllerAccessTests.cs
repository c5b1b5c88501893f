using Mono.Cecil;

namespace nanoDisplays.Tests;

public class ControllerAccessTests
{
    // Errors and Ranges only word exceptions, and a panel is the controller's own data.
    [Theory]
    [InlineData(typeof(Ssd1306))]
    [InlineData(typeof(Ssd1309))]
    [InlineData(typeof(Ssd1315))]
    [InlineData(typeof(Sh1106))]
    [InlineData(typeof(Sh1107))]
    [InlineData(typeof(Ssd1305))]
    [InlineData(typeof(Ssd1327))]
    [InlineData(typeof(St7565))]
    [InlineData(typeof(Pcd8544))]
    [InlineData(typeof(GpioLcd))]
    [InlineData(typeof(ShiftRegisterLcd))]
    [InlineData(typeof(Rw1063))]
    [InlineData(typeof(St7032))]
    [InlineData(typeof(Aip31068))]
    [InlineData(typeof(Pcf8574Lcd))]
    [InlineData(typeof(Mcp23008Lcd))]
    [InlineData(typeof(GroveRgbLcd))]
    public void OurControllersUseOnlyWhatAnyoneCan(Type controller)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        using var module = ModuleDefinition.ReadModule(controller.Assembly.Location, new ReaderParameters { AssemblyResolver = resolver });
        TypeDefinition type = module.GetType(controller.FullName);
        IMemberDefinition[] used = [.. type.Methods.SelectMany(method => method.Body.Instructions).Select(instruction => instruction.Operand).OfType<MemberReference>()
            .Where(member => member.DeclaringType is { Namespace: "nanoDisplays", Name: not ("Errors" or "Ranges") } owner && !owner.Name.EndsWith("Panel", StringComparison.Ordinal)).Select(member => member.Resolve())];
        Assert.NotEmpty(used);
        Assert.DoesNotContain(used.Concat(type.Methods), member => member is MethodDefinition { IsAssembly: true } or FieldDefinition { IsAssembly: true } || !member.DeclaringType.IsPublic);
    }
}
