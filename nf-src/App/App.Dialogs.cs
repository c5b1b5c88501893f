using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Is told the answer to a question. Going back, or not answering in time, is no.</summary>
    public delegate void AnswerHandler(bool yes);

    /// <summary>Is told the text that was entered, or null if the user cancelled.</summary>
    public delegate void TextHandler(string text);

    // A message covers a dialog, and a dialog covers the pages.
    public sealed partial class App
    {
        private Message _message;
        private Dialog _dialog;

        // A key that came before the message reached the display was not meant for it.
        private bool _messageWasShown;

        /// <summary>The message that is being shown, or null once a key has taken it away.</summary>
        public string Message => _message?.Title;

        private Dialog Top => _message ?? _dialog;

        /// <summary>Wakes the display and shows a text over all else, until a key or the next message. Null takes the message away.</summary>
        public void ShowMessage(string text)
        {
            if (text == null)
            {
                Arrange(null, _dialog);
                return;
            }

            _idle.Wake();
            if (_message?.Title != text)
            {
                OpenMessage(text);
            }
        }

        /// <summary>Asks a question, with the answer at no. It returns at once, and the handler is called when the user has answered.</summary>
        public void Ask(string question, AnswerHandler answered)
        {
            CheckHandler(answered);
            if (_dialog is Question open && open.Title == question)
            {
                open.Answered = answered;
            }
            else
            {
                Open(new Question(_screen, question) { Answered = answered });
            }
        }

        /// <summary>Lets the user choose from a list. Calling it again with the same title replaces the items, and the mark stays on its item.</summary>
        /// <param name="title">The heading, which is shown where there is room.</param>
        /// <param name="items">The list, after which comes a row that cancels.</param>
        /// <param name="chosen">Is told the item's place from 0, or -1 if the user cancelled.</param>
        public void Choose(string title, string[] items, MenuHandler chosen)
        {
            CheckHandler(chosen);
            if (items == null)
            {
                throw new ArgumentNullException(nameof(items));
            }

            if (_dialog is ListChoice open && open.Title == title)
            {
                open.Replace(items, chosen);
            }
            else
            {
                Open(new ListChoice(_screen, title, items, chosen));
            }
        }

        /// <summary>Lets the user enter a text of up to <paramref name="capacity"/> characters, going on from <paramref name="text"/>.</summary>
        public void EnterText(string title, string text, int capacity, TextHandler entered)
        {
            CheckHandler(entered);
            Open(new TextEntry(_screen, Setting.Text(title ?? string.Empty, text, capacity), entered));
        }

        /// <summary>Lets the user enter a text that is shown as stars.</summary>
        public void EnterPassword(string title, int capacity, TextHandler entered)
        {
            CheckHandler(entered);
            Open(new TextEntry(_screen, Setting.Password(title ?? string.Empty, null, capacity), entered));
        }

        /// <summary>Shows a text over a bar from 0 to 100, until <see cref="CloseDialog"/> or another dialog. Call it again to move the bar. Keys do nothing meanwhile.</summary>
        public void ShowProgress(string text, int percent)
        {
            if (_dialog is Progress open && open.Title == text)
            {
                open.Move(percent);
            }
            else
            {
                OpenProgress(text, percent);
            }
        }

        /// <summary>Takes a question, a list, a text entry or progress away. Its handler is not called, and nor is that of a dialog that another replaces.</summary>
        public void CloseDialog() => Arrange(_message, null);

        private static void CheckHandler(Delegate handler)
        {
            if (handler is null)
            {
                throw new ArgumentNullException(nameof(handler));
            }
        }

        private void OpenMessage(string text)
        {
            Arrange(new Message(_screen, text), _dialog);
            _messageWasShown = false;
        }

        private void OpenProgress(string text, int percent) => Open(new Progress(_screen, text, percent));

        private void Open(Dialog dialog)
        {
            _idle.Wake();
            Arrange(_message, dialog);
            if (_message != null)
            {
                ShowTop();
            }
        }

        private void HandleInDialog(Key key)
        {
            if (_message != null)
            {
                if (_messageWasShown)
                {
                    Arrange(null, _dialog);
                }
            }
            else if (_dialog.Ends(key))
            {
                FinishDialog();
            }
        }

        private void CancelDialog()
        {
            if (_dialog != null && _dialog is not Progress)
            {
                FinishDialog();
            }
        }

        // It is closed first, so that its handler can open the next.
        private void FinishDialog()
        {
            Dialog finished = _dialog;
            Arrange(_message, null);
            finished.Report();
        }

        private void Arrange(Message message, Dialog dialog)
        {
            Dialog before = Top;
            _message = message;
            _dialog = dialog;
            if (Top == before)
            {
                return;
            }

            // A button that is still held was meant for the other screen.
            Keypad.EndPress();
            before?.Hide();
            _pages.IsCovered = Top != null;
            ShowTop();
        }

        // Also needed after a page or a menu has been made, since that draws it.
        private void ShowTop()
        {
            if (Top != null)
            {
                // A menu draws itself only as it comes out of hiding.
                Top.Hide();
                _display.Clear();
                Top.Show();
            }
        }
    }
}
