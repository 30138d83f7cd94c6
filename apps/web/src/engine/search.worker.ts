import { serve } from "@ring/groom/worker";

serve(self);
