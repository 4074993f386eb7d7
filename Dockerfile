FROM python:3.12-slim-bookworm AS build
COPY . /source
WORKDIR /source
ENV PIP_NO_CACHE_DIR=1
RUN pip install --no-deps --require-hashes --only-binary=:all: -r locks/build.txt \
    && pip wheel --no-deps --no-build-isolation --wheel-dir /wheel .
RUN python -m venv /opt/dim \
    && /opt/dim/bin/pip install --no-deps --require-hashes --only-binary=:all: -r locks/product.txt \
    && /opt/dim/bin/pip install --no-deps /wheel/*.whl

FROM python:3.12-slim-bookworm
COPY --from=build /opt/dim /opt/dim
RUN useradd --system --create-home dim && install -d -o dim -m 700 /data
USER dim
ENV PATH=/opt/dim/bin:$PATH DIM_DATA_DIR=/data DIM_LOG_FORMAT=json
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["dim"]
CMD ["serve", "--host", "0.0.0.0"]
