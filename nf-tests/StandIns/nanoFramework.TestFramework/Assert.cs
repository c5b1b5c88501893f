using System;

namespace nanoFramework.TestFramework
{
    [AttributeUsage(AttributeTargets.Class)]
    public class TestClassAttribute : Attribute
    {
    }

    [AttributeUsage(AttributeTargets.Method)]
    public class TestMethodAttribute : Attribute
    {
    }

    public class AssertFailedException : Exception
    {
        public AssertFailedException(string message)
            : base(message)
        {
        }
    }

    public class SkipTestException : Exception
    {
        public SkipTestException(string message)
            : base(message)
        {
        }
    }

    public sealed class Assert
    {
        public static void IsTrue(bool condition, string message = "")
        {
            if (!condition)
            {
                throw new AssertFailedException("Assertion failed. " + message);
            }
        }

        public static void IsFalse(bool condition, string message = "") => IsTrue(!condition, message);

        public static void AreEqual(int expected, int actual, string message = "") => AreEqual((long)expected, actual, message);

        public static void AreEqual(long expected, long actual, string message = "") => AreEqual(expected.ToString(), actual.ToString(), message);

        public static void AreEqual(string expected, string actual, string message = "") => IsTrue(expected == actual, "Expected <" + expected + "> but got <" + actual + ">. " + message);

        public static void Contains(string expected, string value, string message = "") => IsTrue(value.Contains(expected), "<" + expected + "> is not in <" + value + ">. " + message);

        public static void SkipTest(string message = null) => throw new SkipTestException(message);

        public static void ThrowsException(Type exception, Action action, string message = "")
        {
            Type thrown = null;
            try
            {
                action();
            }
            catch (Exception caught)
            {
                thrown = caught.GetType();
            }

            AreEqual(exception.FullName, thrown?.FullName, message);
        }
    }
}
