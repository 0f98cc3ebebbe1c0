"""The two windows. Neither is modal, so the sheet can be read and corrected beside them."""

from __future__ import annotations

from typing import Callable

import uno
import unohelper
from com.sun.star.awt import XActionListener, XItemListener, XTopWindowListener
from com.sun.star.awt.PosSize import POS

from mixplan_calc.office import Office, Refusal, Settings, Uno
from mixplan_calc.service import origin

Action = Callable[[], None]

# In pixels, for the scroll bar and the side bar.
MARGIN = 70


class Listener(unohelper.Base, XActionListener, XItemListener, XTopWindowListener):
    """Runs its action on a press, a choice, the closing of a window or the end of what it listens to."""

    def __init__(self, action: Action, on_disposing: bool = False) -> None:
        self.action = action
        self.on_disposing = on_disposing

    def fire(self, _event: Uno) -> None:
        self.action()

    def ignore(self, _event: Uno) -> None:
        pass

    def disposing(self, _event: Uno) -> None:
        if self.on_disposing:
            self.action()

    actionPerformed = itemStateChanged = windowClosing = fire
    windowOpened = windowClosed = windowMinimized = windowNormalized = windowActivated = windowDeactivated = ignore


class Dialog:
    """Places and sizes are in quarters of a character's width and eighths of its height."""

    def __init__(self, office: Office, title: str, width: int, height: int) -> None:
        self.office = office
        self.model = office.create("com.sun.star.awt.UnoControlDialogModel")
        self.model.Title, self.model.Width, self.model.Height = title, width, height
        self.control = office.create("com.sun.star.awt.UnoControlDialog")
        self.control.setModel(self.model)
        self.closed = False

    def add(self, kind: str, name: str, box: tuple[int, int, int, int], **values: object) -> Uno:
        model = self.model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        model.PositionX, model.PositionY, model.Width, model.Height = box
        for key, value in values.items():
            setattr(model, key, value)
        self.model.insertByName(name, model)
        return model

    def button(self, key: str, box: tuple[int, int, int, int], action: Action, **values: object) -> Uno:
        model = self.add("Button", key, box, Label=self.office.say(key), **values)
        # Later, since an action may dispose of the very button whose press is being handled.
        self.control.getControl(key).addActionListener(Listener(lambda: self.office.later(action)))
        return model

    def show(self, view: Uno, closing: Action) -> None:
        """Over a document's view, and no longer than that lasts."""
        self.control.setVisible(False)
        self.control.createPeer(self.office.create("com.sun.star.awt.Toolkit"), view.Frame.ContainerWindow)
        # To the right, clear of the columns in which tables start.
        room, size = view.Frame.ContainerWindow.PosSize, self.control.PosSize
        self.control.setPosSize(max(0, room.Width - size.Width - MARGIN), (room.Height - size.Height) // 2, 0, 0, POS)
        self.control.addTopWindowListener(Listener(lambda: self.office.later(closing)))
        view.addEventListener(Listener(closing, on_disposing=True))
        self.control.setVisible(True)

    def close(self) -> None:
        if not self.closed:
            self.closed = True
            self.control.dispose()


class SettingsDialog(Dialog):
    def __init__(self, office: Office, view: Uno, why: str, saved: Action) -> None:
        super().__init__(office, "Mixplan: " + office.say("settings").rstrip("…"), 220, 116)
        self.saved = saved
        settings = office.settings()
        self.add("FixedText", "addressLabel", (8, 6, 204, 10), Label=office.say("address"))
        self.address = self.add("Edit", "address", (8, 16, 204, 14), Text=settings.address)
        self.add("FixedText", "tokenLabel", (8, 36, 204, 10), Label=office.say("token"))
        self.token = self.add("Edit", "token", (8, 46, 204, 14), Text=settings.token, EchoChar=ord("*"))
        hint = f"{why} {office.say('signInHint')}" if why else office.say("tokenHint")
        self.hint = self.add("FixedText", "hint", (8, 64, 204, 26), Label=hint, MultiLine=True)
        self.button("save", (88, 94, 60, 15), self.save, DefaultButton=True)
        self.button("cancel", (152, 94, 60, 15), self.close)
        self.show(view, self.close)
        self.control.getControl("token" if why else "address").setFocus()

    def save(self) -> None:
        try:
            self.office.save(Settings(origin(self.address.Text), self.token.Text.strip()))
        except Refusal as refusal:
            self.hint.Label = self.office.say(refusal.key)
        except OSError as error:
            self.hint.Label = self.office.say("failed", error)
        else:
            self.close()
            self.saved()


class ResultDialog(Dialog):
    """A line that says how things stand, a list of plans or faults, and the chosen one in full."""

    def __init__(self, office: Office, title: str, actions: dict[str, Action]) -> None:
        super().__init__(office, title, 250, 244)
        self.status = self.add("FixedText", "status", (6, 5, 238, 27), MultiLine=True, NoLabel=True)
        self.bar = self.add("ProgressBar", "bar", (6, 34, 238, 8))
        self.lines = self.add("ListBox", "lines", (6, 34, 238, 52))
        self.text = self.add("Edit", "text", (6, 90, 238, 110), MultiLine=True, ReadOnly=True, VScroll=True)
        self.control.getControl("lines").addItemListener(Listener(actions["choose"]))
        self.best = self.add("FixedText", "best", (6, 48, 238, 45), MultiLine=True, NoLabel=True)
        self.button("stopAndTake", (6, 96, 130, 15), actions["stopAndTake"])
        self.buttons = {
            key: self.button(key, (6 + 80 * (place % 3), 205 + 18 * (place // 3), 78, 15), actions[key])
            for place, key in enumerate(("put", "back", "inBrowser", "solve", "cancel", "close"))
        }

    def chosen(self) -> int:
        return int(self.control.getControl("lines").getSelectedItemPos())

    def list(self, lines: list[str]) -> None:
        """Chooses the first."""
        self.text.Text = ""
        uno.invoke(self.lines, "setPropertyValue", ("StringItemList", uno.Any("[]string", tuple(lines))))
        uno.invoke(self.lines, "setPropertyValue", ("SelectedItems", uno.Any("[]short", (0,) if lines else ())))

    def progress(self, share: float | None) -> None:
        """None puts the list in the bar's place."""
        self.bar.ProgressValue = round(100 * (share or 0))
        for name in ("bar", "lines", "text"):
            self.control.getControl(name).setVisible((share is None) != (name == "bar"))
        if share is None:
            self.offer("")

    def offer(self, best: str) -> None:
        """Shows the best plan so far under the bar, with the button that takes it; without one, neither."""
        self.best.Label = best
        for name in ("best", "stopAndTake"):
            self.control.getControl(name).setVisible(bool(best))

    def enable(self, **enabled: bool) -> None:
        for key, button in self.buttons.items():
            button.Enabled = enabled.get(key, True)
