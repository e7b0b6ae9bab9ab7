package io.itinerant.core.model;

/** What the parts of fitness count for. Travel and the four charges cannot be negative. */
public record Weights(
        double perMinute,
        double perKilometre,
        double hotelChange,
        double repeatMeal,
        double backToBack,
        double change,
        double attractionInterest,
        double attractionPopularity,
        double attractionCost,
        double restaurantInterest,
        double restaurantPopularity,
        double restaurantCost,
        double restaurantWait,
        double hotelInterest,
        double hotelPopularity,
        double hotelCost) {
    public static final Weights DEFAULT = new Weights(1, 0, 30, 10, 60, 20, 30, 10, 0, 10, 3, 0, 1, 10, 3, 0);

    public Weights {
        Require.notNegative(perMinute, "perMinute");
        Require.notNegative(perKilometre, "perKilometre");
        Require.notNegative(hotelChange, "hotelChange");
        Require.notNegative(repeatMeal, "repeatMeal");
        Require.notNegative(backToBack, "backToBack");
        Require.notNegative(change, "change");
        Require.finite(attractionInterest, "attractionInterest");
        Require.finite(attractionPopularity, "attractionPopularity");
        Require.finite(attractionCost, "attractionCost");
        Require.finite(restaurantInterest, "restaurantInterest");
        Require.finite(restaurantPopularity, "restaurantPopularity");
        Require.finite(restaurantCost, "restaurantCost");
        Require.finite(restaurantWait, "restaurantWait");
        Require.finite(hotelInterest, "hotelInterest");
        Require.finite(hotelPopularity, "hotelPopularity");
        Require.finite(hotelCost, "hotelCost");
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Changes some weights and keeps the rest. */
    public static final class Builder {
        private double perMinute;
        private double perKilometre;
        private double hotelChange;
        private double repeatMeal;
        private double backToBack;
        private double change;
        private double attractionInterest;
        private double attractionPopularity;
        private double attractionCost;
        private double restaurantInterest;
        private double restaurantPopularity;
        private double restaurantCost;
        private double restaurantWait;
        private double hotelInterest;
        private double hotelPopularity;
        private double hotelCost;

        private Builder(Weights from) {
            perMinute = from.perMinute;
            perKilometre = from.perKilometre;
            hotelChange = from.hotelChange;
            repeatMeal = from.repeatMeal;
            backToBack = from.backToBack;
            change = from.change;
            attractionInterest = from.attractionInterest;
            attractionPopularity = from.attractionPopularity;
            attractionCost = from.attractionCost;
            restaurantInterest = from.restaurantInterest;
            restaurantPopularity = from.restaurantPopularity;
            restaurantCost = from.restaurantCost;
            restaurantWait = from.restaurantWait;
            hotelInterest = from.hotelInterest;
            hotelPopularity = from.hotelPopularity;
            hotelCost = from.hotelCost;
        }

        public Builder perMinute(double perMinute) {
            this.perMinute = perMinute;
            return this;
        }

        public Builder perKilometre(double perKilometre) {
            this.perKilometre = perKilometre;
            return this;
        }

        public Builder hotelChange(double hotelChange) {
            this.hotelChange = hotelChange;
            return this;
        }

        public Builder repeatMeal(double repeatMeal) {
            this.repeatMeal = repeatMeal;
            return this;
        }

        public Builder backToBack(double backToBack) {
            this.backToBack = backToBack;
            return this;
        }

        public Builder change(double change) {
            this.change = change;
            return this;
        }

        public Builder attractionInterest(double attractionInterest) {
            this.attractionInterest = attractionInterest;
            return this;
        }

        public Builder attractionPopularity(double attractionPopularity) {
            this.attractionPopularity = attractionPopularity;
            return this;
        }

        public Builder attractionCost(double attractionCost) {
            this.attractionCost = attractionCost;
            return this;
        }

        public Builder restaurantInterest(double restaurantInterest) {
            this.restaurantInterest = restaurantInterest;
            return this;
        }

        public Builder restaurantPopularity(double restaurantPopularity) {
            this.restaurantPopularity = restaurantPopularity;
            return this;
        }

        public Builder restaurantCost(double restaurantCost) {
            this.restaurantCost = restaurantCost;
            return this;
        }

        public Builder restaurantWait(double restaurantWait) {
            this.restaurantWait = restaurantWait;
            return this;
        }

        public Builder hotelInterest(double hotelInterest) {
            this.hotelInterest = hotelInterest;
            return this;
        }

        public Builder hotelPopularity(double hotelPopularity) {
            this.hotelPopularity = hotelPopularity;
            return this;
        }

        public Builder hotelCost(double hotelCost) {
            this.hotelCost = hotelCost;
            return this;
        }

        public Weights build() {
            return new Weights(
                    perMinute,
                    perKilometre,
                    hotelChange,
                    repeatMeal,
                    backToBack,
                    change,
                    attractionInterest,
                    attractionPopularity,
                    attractionCost,
                    restaurantInterest,
                    restaurantPopularity,
                    restaurantCost,
                    restaurantWait,
                    hotelInterest,
                    hotelPopularity,
                    hotelCost);
        }
    }
}
