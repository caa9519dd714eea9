import { followTheme } from "../platform/theme";

followTheme();
