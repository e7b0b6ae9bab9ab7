FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN ./itinerant --version

FROM eclipse-temurin:17-jre-jammy
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home --home-dir /var/lib/itinerant itinerant \
    && install --directory --owner itinerant --group itinerant /var/cache/itinerant
COPY --from=build /source/target/launcher /opt/itinerant
# Road graphs go under XDG_CACHE_HOME. RocksDB would unpack its library into /tmp, anew after every kill.
ENV XDG_CACHE_HOME=/var/cache ROCKSDB_SHAREDLIB_DIR=/var/cache/itinerant
ENV JAVA_OPTS=-XX:MaxRAMPercentage=50
VOLUME /var/cache/itinerant
EXPOSE 8080
USER 10001
WORKDIR /var/lib/itinerant
ENTRYPOINT ["/opt/itinerant/bin/itinerant"]
CMD ["--help"]
