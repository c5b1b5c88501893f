namespace nanoDisplays.Cli.Assets;

/// <summary>Follows #if NAME, #if !NAME, #ifdef and #ifndef in the middle of an array, where taking both branches would give wrong bytes.</summary>
internal static class CConditions
{
    /// <param name="tokens">A whole source.</param>
    /// <param name="evaluate">Gives what has been defined by the tokens so far. Both branches of any other condition are kept.</param>
    internal static IEnumerable<Token> Follow(IEnumerable<Token> tokens, Func<string, int?> evaluate)
    {
        // For each open condition, whether this branch is taken, if that is known.
        var taken = new Stack<bool?>();
        HashSet<string> defined = [];
        (int depth, int skipping, bool followsEquals) = (0, 0, false);
        void Enter(bool? branch)
        {
            taken.Push(branch);
            if (branch == false)
            {
                skipping++;
            }
        }

        bool? Leave()
        {
            taken.TryPop(out bool? branch);
            if (branch == false)
            {
                skipping--;
            }

            return branch;
        }

        foreach (Token token in tokens)
        {
            switch (token.Kind == TokenKind.Directive ? TextFile.Words(token.Text[1..]) : [])
            {
                case ["if", string name] when depth > 0 && evaluate(name.TrimStart('!')) is int value:
                    Enter((value != 0) != name.StartsWith('!'));
                    break;
                case [("ifdef" or "ifndef") and string test, string name] when depth > 0:
                    Enter(defined.Contains(name) == (test == "ifdef"));
                    break;
                case ["define", string name, ..] when skipping == 0:
                    defined.Add(name);
                    yield return token;
                    break;
                case ["if" or "ifdef" or "ifndef", ..]:
                    Enter(null);
                    break;
                case ["else", ..]:
                    Enter(!Leave());
                    break;
                case ["elif", ..]:
                    Leave();
                    Enter(null);
                    break;
                case ["endif", ..]:
                    Leave();
                    break;
                case var _ when skipping == 0:
                    if (token.Is('{') && (followsEquals || depth > 0))
                    {
                        depth++;
                    }
                    else if (token.Is('}') && depth > 0)
                    {
                        depth--;
                    }

                    followsEquals = token.Is('=');
                    yield return token;
                    break;
            }
        }
    }
}
