const theme = (body: number, control: number, text: number) => ({
  bodyBackgroundColor: body,
  bodyForegroundColor: text,
  controlBackgroundColor: control,
  controlForegroundColor: text,
});

/** The colours behind `Office.context.officeTheme`. */
export const THEMES = {
  light: theme(0xffffff, 0xffffff, 0x242424),
  dark: theme(0x262626, 0x363636, 0xf0f0f0),
  highContrast: theme(0x000000, 0x000000, 0xffffff),
};

export type ThemeName = keyof typeof THEMES;
