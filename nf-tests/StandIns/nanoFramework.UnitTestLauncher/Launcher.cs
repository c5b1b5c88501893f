using System;
using System.Reflection;

namespace nanoFramework.TestFramework
{
    internal static class Launcher
    {
        internal static void Main()
        {
            foreach (Type type in Assembly.Load("NFUnitTest").GetTypes())
            {
                foreach (MethodInfo method in type.IsClass && Has(type.GetCustomAttributes(true), typeof(TestClassAttribute)) ? type.GetMethods() : new MethodInfo[0])
                {
                    if (Has(method.GetCustomAttributes(true), typeof(TestMethodAttribute)))
                    {
                        Run(type.FullName + "." + method.Name, method);
                    }
                }
            }
        }

        private static bool Has(object[] attributes, Type wanted) => attributes.Length > 0 && attributes[0].GetType() == wanted;

        private static void Run(string name, MethodInfo method)
        {
            try
            {
                method.Invoke(null, null);
                Console.WriteLine("Test passed," + name + ",0");
            }
            catch (Exception exception)
            {
                Console.WriteLine((exception is SkipTestException ? "Test skipped," : "Test failed,") + name + "," + exception.Message);
            }
        }
    }
}
